import { createApp, onMounted, onUnmounted, ref } from 'vue/dist/vue.esm-bundler.js';

const app = createApp({
  template: `
    <input @keydown.enter="items.push($event.target.value)">
    <button v-for="(item, index) in items" :key="item" @click.once.prevent="items.splice(index, 1)">{{ item }}</button>`,
  setup() {
    const items = ref([]);
    const clear = (event) => event.key === 'Escape' && (items.value = []);
    onMounted(() => window.addEventListener('keydown', clear));
    onUnmounted(() => window.removeEventListener('keydown', clear));
    return { items };
  },
});
app.mount('main');
window.unmount = () => app.unmount();
