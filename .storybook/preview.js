/* global ELEMENTS -- main.js defines it, from the manifest. */
import { Controls, Description, Primary, Stories, Title } from '@storybook/addon-docs/blocks';
import { createElement, Fragment } from 'react';
import { action } from 'storybook/actions';
import { Table } from '../components/index.js';

const elements = ELEMENTS;

/** A table may be too large to send to the Actions panel. */
const brief = (value) => (value instanceof Table ? `Table of ${value.rowCount} rows` : value);

for (const type of new Set(Object.values(elements).flatMap(({ events }) => events))) {
  addEventListener(type, ({ detail }) =>
    action(type)(Object.fromEntries(Object.entries(detail).map(([key, value]) => [key, brief(value)]))),
  );
}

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
    options: { storySort: { order: ['Charts', 'Tables', 'Data', 'Code', 'Gallery'] } },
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
  // The accessibility check follows this. It would otherwise see only the loading state.
  async afterEach({ canvasElement, tags }) {
    if (!tags.includes('never-ready'))
      await Promise.all([...canvasElement.querySelectorAll('*')].map(({ ready }) => ready));
  },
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
