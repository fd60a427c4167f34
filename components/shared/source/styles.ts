import { css } from 'lit';

/** An element that only holds data takes no room, unless it is slow or has failed. */
export const sourceStyles = css`
  :host {
    margin: 0;
  }
  progress {
    position: static;
    margin: 0.5em auto;
    animation-name: make-room;
  }
  @keyframes make-room {
    from {
      height: 0;
      margin-block: 0;
      visibility: hidden;
    }
  }
  .state,
  .warnings {
    margin-block: 0 1.25em;
  }
`;
