import { ElBreadcrumb, ElBreadcrumbItem } from 'element-plus/es/components/breadcrumb/index.mjs'
import { ElMenu, ElMenuItem } from 'element-plus/es/components/menu/index.mjs'
import { describe, test } from 'vitest'
import { clickAndSettle, item, watchItems } from '../support/page'
import { apis, mountWith } from './app'

const components = { ElBreadcrumb, ElBreadcrumbItem, ElMenu, ElMenuItem }
const shows = watchItems('.el-menu-item.is-active')
const menu = (active: string) => `
  <el-menu router :default-active="${active}">
    <el-menu-item index="/">Home</el-menu-item>
    <el-menu-item index="/about">About</el-menu-item>
    <el-menu-item index="/admin">Admin</el-menu-item>
    <el-menu-item index="/users/7" :route="{ name: 'user', params: { id: 7 } }">User</el-menu-item>
  </el-menu>`

describe.each(apis)('%s API', (api) => {
  const mount = mountWith(api, { components })

  test('the menu navigates and follows the route', async () => {
    await mount('/', menu('$route.path'))
    await shows('/', 'home', ['Home'])
    item('About').click()
    await shows('/about', 'about', ['About'])
    item('User').click()
    await shows('/users/7', 'user 7', ['User'])
    history.back()
    await shows('/about', 'about', ['About'])
  })

  test('a breadcrumb navigates', async () => {
    const crumb = '<el-breadcrumb-item to="/users">Users</el-breadcrumb-item>'
    await mount('/users/7', `<el-breadcrumb>${crumb}</el-breadcrumb>`)
    item('Users').click()
    await shows('/users', 'users', [])
  })
})

// Element Plus moves the mark itself when `push` resolves with nothing.
test('a menu that is not bound to the route marks only where it arrives', async () => {
  const router = await mountWith('modern', { components })('/', menu("'/'"))
  router.beforeEach((to) => to.path !== '/admin')
  item('About').click()
  await shows('/about', 'about', ['About'])

  await clickAndSettle(router, 'Admin')
  await shows('/about', 'about', ['About'])
})
