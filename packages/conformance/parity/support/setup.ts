import { vi } from 'vitest'

// Time passes only in `settle`, so a seed gives the same trace however busy the machine is.
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] })

// Random tables are full of the slips that routers complain of. Their prose is not compared.
console.warn = console.error = console.info = () => {}
