<template>
  <path v-if="count > 1" :class="{ active }" d="M2 10A8 8 0 0 1 10 2"/>
</template>
