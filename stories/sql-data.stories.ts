import { html } from 'lit';
import { element } from './element.js';

const source = element('sql-data');

export default {
  title: 'Data/SQL data',
  component: 'sql-data',
  argTypes: { id: { table: { disable: true } } },
  parameters: {
    docs: {
      description: { story: 'Run `npm run shards`, and set `src` to the address of ClickHouse that it prints.' },
    },
  },
  render: (args: { id: string }) => html`${source(args)}
    <data-filter from=${args.id} column="region"></data-filter>
    <bar-chart from=${args.id} x="product" aggregate="count" brush></bar-chart>
    <data-table from=${args.id} page-size="5"></data-table>`,
};

export const NeedsAServer = {
  tags: ['shows-error'],
  args: { id: 'sales', src: '', 'table-name': 'shop.sales', timeout: 30 },
};
