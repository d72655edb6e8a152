import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import { Kit } from 'vue-router-kit';
import App from './App.vue';
import Form from './Form.vue';
import Report from './Report.vue';

const routes = [
  { path: '/', component: Form },
  { path: '/report', component: Report },
];

createApp(App).use(Kit).use(createRouter({ history: createWebHistory(), routes })).mount('#app');
