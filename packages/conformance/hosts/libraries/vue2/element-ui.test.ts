import Breadcrumb from 'element-ui/lib/breadcrumb.js'
import BreadcrumbItem from 'element-ui/lib/breadcrumb-item.js'
import Menu from 'element-ui/lib/menu.js'
import MenuItem from 'element-ui/lib/menu-item.js'
import { expect, test, vi } from 'vitest'
import Vue from 'vue'
import { item, watchItems } from '../support/page'
import { mount } from './app'

for (const component of [Breadcrumb, BreadcrumbItem, Menu, MenuItem]) Vue.use(component)

const shows = watchItems('.el-menu-item.is-active')
const menu = `
  <el-menu router :default-active="$route.path">
    <el-menu-item index="/">Home</el-menu-item>
    <el-menu-item index="/about">About</el-menu-item>
    <el-menu-item index="/admin">Admin</el-menu-item>
    <el-menu-item index="/users/7" :route="{ name: 'user', params: { id: 7 } }">User</el-menu-item>
  </el-menu>`

test.each([
  ['history', ''],
  ['hash', '/#'],
])('the menu navigates and follows the route in %s mode', async (mode, prefix) => {
  await mount(`${prefix}/`, menu, { mode })
  await shows(`${prefix}/`, 'home', ['Home'])
  item('About').click()
  await shows(`${prefix}/about`, 'about', ['About'])
  item('User').click()
  await shows(`${prefix}/users/7`, 'user 7', ['User'])
  history.back()
  await shows(`${prefix}/about`, 'about', ['About'])
})

test('the menu recognises a duplicate navigation, and logs nothing', async () => {
  const router = await mount('/about', menu)
  const push = vi.spyOn(router, 'push')
  await shows('/about', 'about', ['About'])
  item('About').click()
  expect(push).toHaveBeenCalledOnce()
  await shows('/about', 'about', ['About'])
})

test('the menu takes its mark back when a guard refuses', async () => {
  const router = await mount('/', menu)
  router.beforeEach((_to, _from, next) => next(false))
  const logged = vi.mocked(console.error).mockImplementation(() => {})
  item('Admin').click()
  await Vue.nextTick()
  await shows('/', 'home', ['Home'])

  // Element UI logs every failure but a duplicate.
  expect(logged.mock.calls).toMatchObject([[{ to: { path: '/admin' } }]])
  logged.mockClear()
})

test('a breadcrumb navigates', async () => {
  const crumb = '<el-breadcrumb-item to="/users">Users</el-breadcrumb-item>'
  await mount('/users/7', `<el-breadcrumb>${crumb}</el-breadcrumb>`)
  item('Users').click()
  await shows('/users', 'users', [])
})
