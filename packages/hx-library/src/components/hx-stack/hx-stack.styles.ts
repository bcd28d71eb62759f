import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  :host([inline]) {
    display: inline-flex;
  }
  :host([wrap]) {
    flex-wrap: wrap;
  }
  :host([direction~='horizontal' i]) {
    flex-direction: row;
  }
  :host([justify~='center' i]) {
    justify-content: center;
  }
  :host([justify~='end' i]) {
    justify-content: end;
  }
  :host([justify~='between' i]) {
    justify-content: space-between;
  }
  :host([justify~='around' i]) {
    justify-content: space-around;
  }
  :host([justify~='evenly' i]) {
    justify-content: space-evenly;
  }
`;
