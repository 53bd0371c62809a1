import { stored } from '../../stored'

/** The name of whoever is signed in, or an empty string. */
export const member = stored('playground:member', '')

export const address = stored('playground:address', { street: '', town: '' })

export function signOut(): void {
  member.value = ''
  address.value = { street: '', town: '' }
}
