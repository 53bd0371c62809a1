/** `<RouterModal>` on Vue 2. */
import type { CreateElement, Instance, VNode } from '../../adapters/vue2/types'
import { createDialog, modalOf, provisionsOf } from './outlet'
import type { Dialog, Modal, Outlet } from './outlet'

interface ModalInstance extends Instance {
  modal: Modal | undefined
  dialog: Dialog
  outlet: Outlet
  /** The component that shows the modal's page, for each depth. */
  pages: object[]
  content: Instance | undefined
}

function pageFor(owner: ModalInstance): object {
  return {
    name: 'ModalPage',
    provide: () => provisionsOf(owner.modal!),
    beforeCreate(this: Instance): void {
      owner.content = this
    },
    render: (h: CreateElement) => h('RouterView'),
  }
}

function render(this: ModalInstance, h: CreateElement): VNode {
  const { modal, dialog } = this
  const depth = modal?.depth()
  if (depth === undefined) return h()
  const Component = (this.pages[depth] ??= pageFor(this))
  const slot = this.$scopedSlots.default
  if (slot) return slot({ Component, route: modal!.route.value, close: modal!.close })?.[0] ?? h()
  const hook = { insert: ({ elm }: VNode) => dialog.attach(elm as HTMLDialogElement) }
  return h('dialog', { on: dialog.listeners, hook }, [h(Component)])
}

export const RouterModal: object = {
  name: 'RouterModal',
  created(this: ModalInstance): void {
    this.modal = modalOf(this.$router)
    this.dialog = createDialog(() => this.modal!.close())
    this.pages = []
    this.outlet = {
      contains: (instance): boolean => {
        let at = instance as Instance | undefined
        while (at && at !== this.content) at = at.$parent
        return !!at
      },
      onShown: this.dialog.onShown,
    }
    // Not once mounted: the first page is mounted sooner, and may open a modal then.
    this.modal?.outlets.add(this.outlet)
  },
  beforeUpdate(this: ModalInstance): void {
    if (this.modal?.depth() === undefined) this.dialog.attach(undefined)
  },
  beforeDestroy(this: ModalInstance): void {
    this.modal?.outlets.delete(this.outlet)
    this.dialog.attach(undefined)
  },
  render,
}
