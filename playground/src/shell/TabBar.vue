<template>
  <nav aria-label="Main">
    <!-- With `custom`, the slot draws the link, so the icon can follow `isActive`. -->
    <router-link
      v-for="tab in tabs"
      :key="tab.to"
      v-slot="{ href, navigate, isActive }"
      :to="tab.to"
      custom
    >
      <a :href="href" :aria-current="isActive ? 'true' : undefined" @click="navigate">
        <span class="icon"><AppIcon :name="tab.icon" :filled="isActive" /></span>
        {{ tab.label }}
        <span v-if="tab.badge" class="badge">{{ tab.badge }}</span>
      </a>
    </router-link>
  </nav>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { cart } from '../flows/cart/cart'
import AppIcon from '../ui/AppIcon.vue'

interface Tab {
  to: string
  label: string
  icon: string
  badge?: number
}

export default defineComponent({
  components: { AppIcon },
  computed: {
    tabs(): Tab[] {
      return [
        { to: '/home', label: 'Home', icon: 'home' },
        { to: '/category', label: 'Category', icon: 'category' },
        { to: '/cart', label: 'Cart', icon: 'cart', badge: cart.value.length },
        { to: '/trains', label: 'Trains', icon: 'train' },
        { to: '/orders', label: 'Orders', icon: 'orders' },
        { to: '/profile', label: 'Profile', icon: 'profile' },
      ]
    },
  },
})
</script>

<style scoped>
nav {
  position: fixed;
  inset: auto var(--inspector-width) 0 0;
  z-index: 2;
  display: flex;
  justify-content: center;
  height: var(--tab-bar-height);
  padding: 0 4px;
  border-top: 1px solid var(--line);
  background: var(--card);
}
a {
  position: relative;
  display: grid;
  flex: 0 1 130px;
  place-content: center;
  justify-items: center;
  gap: 2px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
  outline-offset: -4px;
}
.icon {
  display: flex;
  padding: 4px min(18px, 3.5vw);
  border-radius: 99px;
}
a:hover,
[aria-current] {
  color: var(--green);
}
[aria-current] .icon {
  background: var(--green-pale);
}
.badge {
  position: absolute;
  top: 5px;
  left: calc(50% + 7px);
  min-width: 18px;
  padding: 0 5px;
  border-radius: 99px;
  background: var(--red);
  color: #fff;
  text-align: center;
}
</style>
