import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from 'react-aria-components';
import { IconButton } from '../../ui/controls.tsx';
import { formatCount } from './wording.ts';

const stepMs = 900;
const speeds = [1, 2, 4, 16];

interface PlayerProps {
  position: number;
  end: number;
  onMove(position: number): void;
}

export function Player({ position, end, onMove }: PlayerProps): ReactNode {
  const [wantsToPlay, setWantsToPlay] = useState(false);
  const [speed, setSpeed] = useState(speeds[0]);
  const isPlaying = wantsToPlay && position < end;

  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(() => onMove(position + 1), stepMs / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, position, speed, onMove]);

  function moveTo(target: number): void {
    setWantsToPlay(false);
    onMove(Math.max(0, Math.min(end, target)));
  }

  function togglePlay(): void {
    setWantsToPlay(!isPlaying);
    if (position === end) onMove(0);
  }

  return (
    <div className="trace-player" role="group" aria-label="Playback">
      <Button className="button primary" onPress={togglePlay}>
        {isPlaying ? <Pause /> : <Play />}
        {isPlaying ? 'Pause' : 'Play'}
      </Button>
      <IconButton label="To the start" icon={ChevronFirst} onPress={() => moveTo(0)} />
      <IconButton label="Previous step" icon={ChevronLeft} onPress={() => moveTo(position - 1)} />
      <IconButton
        label="Next step"
        icon={ChevronRight}
        onPress={() => moveTo(position === end ? 1 : position + 1)}
      />
      <IconButton label="To the end" icon={ChevronLast} onPress={() => moveTo(end)} />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${position} of ${end}`}
        max={end}
        value={position}
        onChange={event => moveTo(event.target.valueAsNumber)}
      />
      <span className="trace-position">
        {formatCount(position)}/{formatCount(end)}
      </span>
      <Button
        className="icon-button"
        aria-label={`Speed: ${speed}×`}
        onPress={() => setSpeed(speeds[(speeds.indexOf(speed) + 1) % speeds.length])}
      >
        {speed}×
      </Button>
    </div>
  );
}
