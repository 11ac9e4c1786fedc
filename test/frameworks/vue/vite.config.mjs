import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('nc-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
