import type { PropertyDeclaration } from 'lit';
import { isOn } from '../../src/options/checks.js';

/**
 * Declarations for `@property`. Frameworks set properties, so each property takes its attribute's string as well as
 * its typed value. Values are therefore kept as given, and checked where they are used.
 */

export function text(attribute: string | true = true): PropertyDeclaration {
  return { attribute, converter: { fromAttribute: (value) => value ?? undefined } };
}

export function flag(attribute: string | true = true): PropertyDeclaration {
  return { attribute, converter: { fromAttribute: (value) => (value === null ? undefined : isOn(value)) } };
}
