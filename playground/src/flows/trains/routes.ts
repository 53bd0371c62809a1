import type { Route, RouteConfig } from 'vue-switchyard'
import { findTrain, trainName } from './timetable'

export const trainRoutes: RouteConfig[] = [
  {
    path: '/trains',
    component: () => import('./PhoneFrame.vue'),
    // The screens are kept inside the frame, so it must be kept for them to outlast a visit elsewhere.
    meta: { keepAlive: true },
    children: [
      {
        path: '',
        name: 'trains',
        component: () => import('./DepartureList.vue'),
        meta: { title: 'Departures', keepAlive: 'history' },
      },
      {
        path: ':id(\\d+)',
        name: 'train',
        component: () => import('./TrainDetail.vue'),
        props: ({ params }: Route) => ({ train: findTrain(params.id) }),
        meta: {
          title: ({ params }: Route) => trainName(findTrain(params.id)),
          keepAlive: 'history',
        },
      },
    ],
  },
]
