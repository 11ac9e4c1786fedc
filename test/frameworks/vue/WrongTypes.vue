<template>
  <!-- @vue-expect-error A radius is a length. -->
  <nc-circle radius="large" />
  <!-- @vue-expect-error So is a stroke's width. -->
  <nc-circle :stroke-width="true" />
  <!-- @vue-expect-error That is no variant. -->
  <nc-button variant="loud" />
  <!-- @vue-expect-error A frame has no index. -->
  <nc-canvas @nc-frame="$event.detail.index.toFixed()" />
</template>
