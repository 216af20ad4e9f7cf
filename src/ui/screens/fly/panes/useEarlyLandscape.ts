import { useEffect, useRef } from 'react';
import type { LandscapeRequest } from '../../../../landscape/jobs';
import { LANDSCAPES } from '../../../../state/landscapes';
import { useSession } from '../../../../state/session';
import { landscapeSettings } from '../../../views/pane/ground';

/**
 * Asks for a new 2-D function's landscape as soon as it is chosen, so that it is painted while the flight is computed
 * and the formula typeset. Returns a function to be given the pane's latest request, which supplies size and colours.
 */
export function useEarlyLandscape(swarm: number): (request?: LandscapeRequest) => void {
  const latest = useRef<LandscapeRequest>(undefined);
  useEffect(() => {
    const source = LANDSCAPES.createSource();
    return useSession.subscribe(({ scenario }, before) => {
      const request = latest.current;
      if (!request || !scenario[swarm] || scenario[swarm] === before.scenario[swarm]) return;
      const settings = landscapeSettings(scenario[swarm].settings);
      const isNew = settings.fn !== request.settings.fn || settings.formula !== request.settings.formula;
      if (isNew && settings.fn !== 'none' && settings.dim === 2 && request.settings.dim === 2)
        source.get({ ...request, settings });
    });
  }, [swarm]);
  return (request) => void (latest.current = request);
}
