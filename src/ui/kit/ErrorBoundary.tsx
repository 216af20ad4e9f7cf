import { Component, type ReactNode } from 'react';
import { Button } from './buttons';

/** A rendering error inside takes down this panel only. */
export class ErrorBoundary extends Component<{ name: string; children: ReactNode }, { error?: Error }> {
  state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error): { error: Error } => ({ error });

  render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <div className="panel-fault" role="alert">
        <p>
          {this.props.name} could not be drawn: {error.message}
        </p>
        <Button onClick={() => this.setState({ error: undefined })}>Try again</Button>
      </div>
    );
  }
}
