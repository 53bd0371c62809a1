/** A vehicle from the side, as SVG paths on a 160 × 80 canvas. */
export interface Drawing {
  body: string
  trim: string
  lights: string
  axles: number[]
}

const bogies = [28, 46, 114, 132]
const windows = (y: number, ...xs: number[]): string =>
  xs.map((x) => `M${x} ${y}h15v13h-15z`).join('')

export const drawings = {
  steam: {
    body: 'M16 16h40v14h22v-4a7 7 0 0 1 14 0v4h38v28H16z',
    trim: 'M11 11h50v6H11zM111 10h18l-4 20h-10zM128 30h5a14 14 0 0 1 0 28h-5z',
    lights: `${windows(23, 29)}M70 30h2v28h-2zM100 30h2v28h-2zM145 40h4v7h-4z`,
    axles: [32, 66, 86, 106, 132],
  },
  diesel: {
    body: 'M14 36q0-5 5-5h69V16h34v21h19q5 0 5 5v16H14z',
    trim: 'M85 12h40v5H85zM66 23h7v8h-7zM24 37h4v10h-4zM32 37h4v10h-4zM40 37h4v10h-4z',
    lights: `${windows(22, 98)}M14 51h132v3H14z`,
    axles: bogies,
  },
  electric: {
    body: 'M12 42l9-19h118l9 19v16H12z',
    trim: 'M24 19h112v5H24zM62 19l-12-8 10-7H48V2h22v2h-6l-10 7 12 8zM56 30h48v11H56z',
    lights: 'M24 29h14v12H18zM122 29h14l6 12h-20zM12 48h136v3H12z',
    axles: bogies,
  },
  coach: {
    body: 'M10 22h140v36H10z',
    trim: 'M8 23q2-8 14-8h116q12 0 14 8z',
    lights: `${windows(29, 20, 41, 62, 83, 104, 125)}M10 49h140v2H10z`,
    axles: bogies,
  },
  dome: {
    body: 'M10 26h34l8-17h56l8 17h34v32H10z',
    trim: 'M50 6h60v4H50zM8 22h38l-2 5H8zM114 22h38v5h-36z',
    lights: `M56 13h22v10H52zM82 13h22l4 10H82z${windows(33, 20, 41, 104, 125)}M10 51h140v2H10z`,
    axles: bogies,
  },
  van: {
    body: 'M16 18h128v40H16z',
    trim: 'M12 14h136v5H12zM62 24h36v34h-2V26H81v32h-2V26H64v32h-2zM38 19h2v39h-2zM120 19h2v39h-2z',
    lights: 'M21 44h12v7H21z',
    axles: [38, 122],
  },
  tanker: {
    body: 'M32 22h38v-7h20v7h38a17 17 0 0 1 0 34H32a17 17 0 0 1 0-34z',
    trim: 'M67 12h26v4H67zM42 22h3v36h-3zM115 22h3v36h-3z',
    lights: 'M80 30l9 9-9 9-9-9z',
    axles: bogies,
  },
  hopper: {
    body: 'M14 26h132v12l-16 20H30L14 38z',
    trim: 'M20 26q18-16 38-6 22-14 44 0 20-10 38 6zM52 26h2v32h-2zM79 26h2v32h-2zM106 26h2v32h-2z',
    lights: 'M26 33h18v6H26z',
    axles: [38, 122],
  },
} satisfies Record<string, Drawing>

export type Shape = keyof typeof drawings
