import { configureCompat } from 'vue'

configureCompat({
  MODE: Number(process.env.VUE_COMPAT_MODE),
  COMPILER_V_ON_NATIVE: 'suppress-warning',
  CONFIG_WHITESPACE: 'suppress-warning',
})
