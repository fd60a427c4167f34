import '../components/index.js';

export default {
  tags: ['autodocs'],
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: { icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true },
    },
  },
  initialGlobals: { scheme: 'light' },
  decorators: [
    (story, { globals, canvasElement }) => {
      const box = canvasElement.closest('.docs-story') ?? document.documentElement;
      Object.assign(box.style, {
        colorScheme: globals.scheme,
        background: 'Canvas',
        color: 'CanvasText',
        fontFamily: 'system-ui, sans-serif',
      });
      return story();
    },
  ],
};
