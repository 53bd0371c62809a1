export const messages = [
  { id: '1', subject: 'Points frozen at Summit', body: 'Send the heater wagon up on the 06:00.' },
  {
    id: '2',
    subject: 'New timetable',
    body: 'From Monday the Harbour train leaves from platform 2.',
  },
  { id: '3', subject: 'Lost property', body: 'One green flag, found in the signal box.' },
]
