import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'
import { layers } from './scripts/lint/layers.js'

const tests = ['**/*.test.ts', '**/*.test-d.ts']

export default defineConfig(
  globalIgnores(['**/dist', '**/.cache', '**/coverage']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'max-lines': ['error', 300],
      // A guard's arity is part of its meaning, so some parameters are there only to be counted.
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      // Empty interfaces are what users augment.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['packages/{core,vue}/src/**/*.ts', 'scripts/**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['packages/core/src/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { name: 'vue', message: 'The core knows no framework.' }],
    },
  },
  {
    files: ['packages/vue/src/**/*.ts'],
    plugins: { switchyard: { rules: { layers } } },
    rules: { 'switchyard/layers': 'error' },
  },
  {
    files: [...tests, 'packages/conformance/**', 'packages/*/test/**'],
    rules: { 'max-lines': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    // These rules are for an app's own components. Ours, and those in tests, serve Vue 2 as well.
    files: ['**/*.{js,cjs,mjs,ts}'],
    rules: Object.fromEntries(Object.keys(vue.rules).map((rule) => [`vue/${rule}`, 'off'])),
  },
  {
    files: ['**/*.{cjs,cts}', 'packages/conformance/hosts/*/*.config.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // In a framework with file-based routes, a page is named after its path.
    files: ['packages/conformance/hosts/**/*.vue'],
    languageOptions: { globals: { definePage: 'readonly' } },
    rules: { 'vue/multi-word-component-names': 'off' },
  },
)
