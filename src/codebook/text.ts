function dateText(date: Date, isUtc: boolean): string {
  const shifted = new Date(date);
  if (!isUtc) {
    // `getTimezoneOffset` gives whole minutes, and zones once had seconds too.
    shifted.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
    shifted.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  }
  const [day, time] = shifted.toISOString().split(/[T.]/);
  return time === '00:00:00' ? day : `${day} ${time}`;
}

/** What `log` writes for a value. It never throws. */
export function logText(value: unknown, isUtc: boolean): string {
  const attempts = [
    () => (value instanceof Date ? dateText(value, isUtc) : undefined),
    () => (value instanceof Error ? `${value.name}: ${value.message}` : undefined),
    () => (typeof value === 'object' && !(value instanceof Date) ? JSON.stringify(value, null, '\t') : undefined),
    () => String(value),
  ];
  for (const attempt of attempts) {
    try {
      const text = attempt();
      if (text !== undefined) return text;
    } catch {
      // An invalid date, a cycle or an object with no prototype: the next form may do.
    }
  }
  return '[object Object]';
}
