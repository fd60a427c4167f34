/* global ELEMENTS -- main.js defines it, from the manifest. */
import { Controls, Description, Primary, Stories, Title } from '@storybook/addon-docs/blocks';
import { createElement, Fragment } from 'react';
import '../components/index.js';

const elements = ELEMENTS;

/** The usual page shows the first story twice, which would repeat its ids and the names of its sets. */
const page = () =>
  createElement(
    Fragment,
    null,
    ...[Title, Description, Primary, Controls].map((block) => createElement(block)),
    createElement(Stories, { includePrimary: false }),
  );

export default {
  tags: ['autodocs'],
  parameters: {
    controls: { expanded: true },
    docs: {
      page,
      extractArgTypes: (tag) => elements[tag].argTypes,
      extractComponentDescription: (tag) => elements[tag]?.description,
    },
  },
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
