/** `<RouterModal>` on Vue 3. */
import { getCurrentInstance, h, onBeforeUnmount, provide } from 'vue'
import type { ComponentInternalInstance, SetupContext, VNode } from 'vue'
import { useRouter } from '../../composables'
import { createDialog, modalOf, provisionsOf, type Outlet } from './outlet'

function setup(_: unknown, { attrs, slots }: SetupContext): () => unknown {
  const modal = modalOf(useRouter())
  if (!modal) return () => null
  const dialog = createDialog(modal.close)
  let content: ComponentInternalInstance | null = null

  const ModalPage = {
    setup(): () => VNode {
      const provisions = provisionsOf(modal)
      content = getCurrentInstance()
      for (const key of Object.getOwnPropertySymbols(provisions)) provide(key, provisions[key])
      // Vue 2.7 has no `resolveComponent`, and bundlers check the import.
      const RouterView = content!.appContext.app.component('RouterView')!
      return () => h(RouterView)
    },
  }

  const outlet: Outlet = {
    contains(instance): boolean {
      let at = instance as ComponentInternalInstance | null
      while (at && at !== content) at = at.parent
      return !!at
    },
    onShown: dialog.onShown,
  }
  // Not once mounted: the first page is mounted sooner, and may open a modal then.
  modal.outlets.add(outlet)
  onBeforeUnmount(() => modal.outlets.delete(outlet))

  const dialogProps = {
    onCancel: dialog.listeners.cancel,
    onClose: dialog.listeners.close,
    onVnodeMounted: ({ el }: VNode) => dialog.attach(el as HTMLDialogElement),
    onVnodeBeforeUnmount: () => dialog.attach(undefined),
  }

  return () => {
    const depth = modal.depth()
    if (depth === undefined) return null
    const Component = h(ModalPage, { key: depth })
    return slots.default
      ? slots.default({ Component, route: modal.route.value, close: modal.close })
      : h('dialog', { ...attrs, ...dialogProps }, [Component])
  }
}

export const RouterModal: object = {
  name: 'RouterModal',
  compatConfig: { MODE: 3 },
  inheritAttrs: false,
  setup,
}
