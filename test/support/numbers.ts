import assert from 'node:assert/strict';

/** Compares numbers, or nested arrays of them, to a relative tolerance. */
export function assertClose(actual, expected, tolerance = 1e-12) {
  const [got, wanted] = [actual, expected].map((value) =>
    [ArrayBuffer.isView(value) ? [...value] : value].flat(Infinity),
  );
  assert.equal(got.length, wanted.length);
  for (const [index, value] of wanted.entries()) {
    assert.ok(
      Object.is(got[index], value) || Math.abs(got[index] - value) <= tolerance * Math.abs(value),
      `at ${index}: got ${got[index]}, wanted ${value}`,
    );
  }
}

/** Compares numbers, or nested arrays of them, to a relative tolerance; an expected 0 is compared absolutely. */
export function near(actual, expected, tolerance = 1e-12) {
  if (typeof expected === 'number') {
    const allowed = tolerance * (Math.abs(expected) || 1);
    return assert.ok(Math.abs(actual - expected) <= allowed, `${actual} is not ${expected}`);
  }
  assert.equal(actual.length, expected.length);
  expected.forEach((value, index) => near(actual[index], value, tolerance));
}
