import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useRoute, useRouter } from 'vue-router'

export const useTrip = defineStore('trip', () => {
  const route = useRoute()
  const router = useRouter()
  return { note: ref(''), here: computed(() => route.path), goHome: () => router.push('/') }
})
