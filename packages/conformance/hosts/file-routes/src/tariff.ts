export const fare = 3
