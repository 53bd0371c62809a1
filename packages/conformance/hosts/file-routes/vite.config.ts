import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import fileRoutes from 'vue-switchyard/vite'

export default defineConfig({
  plugins: [fileRoutes({ dts: 'src/typed-router.d.ts', caseSensitive: false }), vue()],
})
