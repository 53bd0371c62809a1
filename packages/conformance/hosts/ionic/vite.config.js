import vue from '@vitejs/plugin-vue'

export default { plugins: [vue()], build: { minify: false, cssMinify: false } }
