/** A dashboard over the made-up orders of `createSales`, on the ClickHouse at this address. */
export const salesDashboard = (url) => `
<sql-data id="sales" src="${url}" table-name="shop.sales" url-state></sql-data>
<div class="filters">
  <data-filter from="sales" column="region"></data-filter>
  <data-filter from="sales" column="time"></data-filter>
</div>
<data-filter from="sales"></data-filter>
<div class="tiles">
  <line-graph from="sales" x="time" y="amount" x-period="day" aggregate="sum" brush></line-graph>
  <bar-chart from="sales" x="product" aggregate="count" sort="-value" horizontal brush></bar-chart>
  <histogram-chart from="sales" x="amount" brush></histogram-chart>
</div>
<data-table from="sales" page-size="10" searchable></data-table>`;
