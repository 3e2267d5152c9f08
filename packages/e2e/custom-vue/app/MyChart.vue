<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ data: number[] }>()
const isZoomed = ref(false)
</script>

<template>
  <figure :data-zoomed="isZoomed" @click="isZoomed = !isZoomed">{{ data.join(' ') }}</figure>
</template>

<style scoped>
figure {
  color: rgb(1, 2, 3);
}
</style>
