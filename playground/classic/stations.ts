export const stations = [
  { id: 'harbour', name: 'Harbour', about: 'Change here for the ferry.', isOpen: true },
  { id: 'summit', name: 'Summit', about: 'The top of the line.', isOpen: true },
  { id: 'quarry', name: 'Old Quarry', about: 'No train stops here.', isOpen: false },
]
