import { render } from 'svelte/server';
import App from './App.svelte';

export const renderPage = () => render(App).body;
