import { defineRoutes, type RouteLocationNormalized } from 'vue-switchyard'
import { findTrain, trainName } from './timetable'

function title({ params }: RouteLocationNormalized<'train'>): string {
  return trainName(findTrain(params.id))
}

export const trainRoutes = defineRoutes([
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
        props: ({ params }) => ({ train: findTrain(String(params.id)) }),
        meta: { title, keepAlive: 'history' },
      },
    ],
  },
])
