import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'

export default {
  plugins: [vue({ template: { compilerOptions: { compatConfig: { MODE: 2 } } } })],
  resolve: { alias: { vue: '@vue/compat', '@': join(import.meta.dirname, 'src') } },
  define: { 'process.env.BASE_URL': '"/"' },
}
