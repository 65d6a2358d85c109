package loopfree.timeline;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import loopfree.scenario.Scenario;
import loopfree.scenario.Warnings;
import loopfree.timeline.Command.Move;
import org.jspecify.annotations.Nullable;

/**
 * One run as a viewer sees it: commands in, snapshots and deltas out. Its caller owns the wall clock, and gives it turns,
 * each of which does a bounded amount of work.
 */
public final class Playback {
    /** The viewer's milliseconds in a delta, at most. */
    private static final double SLICE = 200;

    private static final int MOST_FRAMES = 400;
    private static final int MOST_FRAMES_IN_A_RUSH = 36;
    private static final long NO_STEP = -1;

    private Script script;
    private Chronicle chronicle;
    private Playhead playhead;
    private boolean playing;
    private double speed = 1;
    private boolean slow;
    private @Nullable Goal goal;
    private @Nullable Inquiry inquiry;
    private long stepEnd = NO_STEP;
    private double holdLeft;

    /** Whether the caption at the goal is new to the viewer, who then needs time to read it. */
    private boolean holdAtGoal;

    // What the viewer has been sent.
    private long seq;
    private Picture picture = Picture.NO_CHANGE;
    private Update.@Nullable Clock clockSent;
    private boolean hasScenario;
    private int beatsSent;
    private boolean outlineComplete;

    /** Paused at 0, and about to send its first snapshot. */
    public Playback(Script script) {
        this.script = script;
        this.chronicle = new Chronicle(script.whole());
        this.playhead = new Playhead(chronicle);
        this.goal = new Goal(Move.SEEK, 0, null);
    }

    public Script script() {
        return script;
    }

    /** Where a command without a time applies. */
    public long time() {
        if (goal != null) {
            return goal.target(chronicle).orElse(goal.from());
        }
        return stepEnd == NO_STEP ? playhead.time() : stepEnd;
    }

    /** Applies a command at that time. A snapshot with the {@code reply} follows, in this turn or a later one. */
    public void accept(Command command, long time, @Nullable Object reply) {
        long from = time;
        holdAtGoal = false;
        if (command instanceof Command.Open open) {
            replace(open.script());
            playing = open.playing();
            speed = open.speed();
            slow = open.slow();
            hasScenario = false;
            holdAtGoal = true;
        } else if (command instanceof Command.Act act) {
            replace(script.with(act.events()));
            from = time + 1;
            holdAtGoal = true;
        } else if (command instanceof Command.Speed change) {
            speed = Objects.requireNonNullElse(change.value(), speed);
            slow = Objects.requireNonNullElse(change.slow(), slow);
        } else if (command == Move.CANCEL) {
            from = goal == null ? time : Math.min(time, Math.max(playhead.time(), chronicle.end() - 1));
            playing = false;
        } else if (command != Move.SEEK) {
            playing = command == Move.PLAY;
        }
        goal = new Goal(command instanceof Move move ? move : Move.SEEK, from, reply);
        stepEnd = NO_STEP;
    }

    /** A journey follows, in place of any that is still being worked out. The run plays on meanwhile. */
    public void follow(Follow question) {
        inquiry = new Inquiry(chronicle, question);
    }

    /** Keeps what it knows of the past when only the events differ. */
    private void replace(Script next) {
        Scenario whole = next.whole();
        if (chronicle.hasNetworkOf(whole)) {
            playhead.eventsChangedAt(chronicle.revise(whole));
        } else {
            chronicle = new Chronicle(whole);
            playhead = new Playhead(chronicle);
        }
        script = next;
        inquiry = null;
    }

    /** Whether it has work to do that need not wait for the viewer's clock. */
    public boolean isBusy() {
        return goal != null || inquiry != null || !chronicle.leads(playhead.time());
    }

    /** Whether it will have another delta when the viewer is ready for one. */
    public boolean isRunning() {
        return (playing || stepEnd != NO_STEP) && (holdLeft > 0 || ending() == null);
    }

    /**
     * Does one turn's work, and returns the message that came of it, if any.
     *
     * @param deltaDue whether the viewer is nearly through the deltas that it has
     */
    public @Nullable Update turn(boolean deltaDue) {
        Budget budget = new Budget();
        if (goal != null) {
            return pursue(goal, budget);
        } else if (deltaDue && isRunning() && chronicle.covers(playhead.time())) {
            return holdLeft > 0 ? hold() : play(budget);
        } else if (inquiry != null) {
            Update answer = inquiry.pursue(budget);
            inquiry = answer == null ? inquiry : null;
            return answer;
        }
        chronicle.extend(budget, () -> chronicle.leads(playhead.time()));
        // While it plays, news of the outline rides on the next delta.
        boolean hasNews = chronicle.beats().size() != beatsSent
                || outlineComplete != (chronicle.ending() != null)
                || !clock(pace()).equals(clockSent);
        return hasNews && !isRunning() && !isBusy() ? standStill(0) : null;
    }

    private Update pursue(Goal wanted, Budget budget) {
        chronicle.extend(budget, () -> wanted.target(chronicle).isPresent());
        OptionalLong target = wanted.target(chronicle);
        if (target.isEmpty()) {
            return new Update.Progress(chronicle.reached(), wanted.move() == Move.NEXT ? null : wanted.from());
        }
        long time = target.getAsLong();
        goal = wanted.settledOn(time);
        chronicle.extend(budget, () -> chronicle.covers(time));
        if (!chronicle.covers(time) || !playhead.seek(time, budget)) {
            return new Update.Progress(Math.min(time, playhead.time()), time);
        }
        chronicle.extend(budget, () -> chronicle.leads(time));
        goal = null;
        Beat last = chronicle.beats().get(chronicle.indexAfter(time) - 1);
        holdLeft = holdAtGoal && playing && last.time() == time ? last.hold() : 0;
        Beat beat = beat();
        if (wanted.move() == Move.STEP && beat != null) {
            stepEnd = beat.pace() == Beat.Pace.RUSH ? Math.min(beat.time(), time + crossingTime()) : beat.time();
        }
        return snapshot(wanted.reply());
    }

    /** Makes the next message a snapshot that assumes nothing of what the viewer has. */
    public void resync() {
        hasScenario = false;
        beatsSent = 0;
        if (goal == null) {
            goal = new Goal(Move.SEEK, time(), null);
            stepEnd = NO_STEP;
        }
    }

    private Update snapshot(@Nullable Object reply) {
        Scenario scenario = hasScenario ? null : script.scenario();
        List<String> warnings = hasScenario ? null : Warnings.of(script.whole());
        hasScenario = true;
        picture = Picture.of(playhead.network(), mostFrames());
        clockSent = clock(pace());
        return new Update.Snapshot(
                ++seq, playhead.time(), reply, clockSent, scenario, warnings, script.actions(), picture, outline());
    }

    private Update hold() {
        double watch = Math.min(holdLeft / speed, SLICE);
        holdLeft = watch < SLICE ? 0 : holdLeft - watch * speed;
        return standStill(watch);
    }

    private Update standStill(double watch) {
        return delta(playhead.time(), watch, pace(), Picture.NO_CHANGE, new Trace(playhead.network(), 0));
    }

    private Update play(Budget budget) {
        Beat beat = Objects.requireNonNull(beat());
        Beat.Pace pace = pace();
        long from = playhead.time();
        long start = chronicle.beats().get(chronicle.indexAfter(from) - 1).time();
        double watchPerNanosecond =
                (pace == beat.pace() ? beat.watch() / (beat.time() - start) : Tempo.slowMotion(1, crossingTime()))
                        / speed;
        long end = stepEnd == NO_STEP ? beat.time() : stepEnd;
        long slices = (long) Math.ceil((end - from) * watchPerNanosecond / SLICE);
        Trace trace = new Trace(playhead.network(), mostFrames());
        playhead.play(from + Math.max(1, (end - from) / Math.max(1, slices)), budget, trace);
        long time = playhead.time();
        if (time == stepEnd) {
            stepEnd = NO_STEP;
        } else if (time == beat.time()) {
            holdLeft = beat.hold();
        }
        Picture before = picture;
        picture = Picture.of(playhead.network(), mostFrames());
        return delta(from, (time - from) * watchPerNanosecond, pace, before.changesTo(picture), trace);
    }

    private Update delta(long from, double watch, Beat.Pace pace, Picture changes, Trace trace) {
        boolean wasComplete = outlineComplete;
        Update.Outline outline = outline();
        boolean sameOutline = outline.beats().isEmpty() && outline.complete() == wasComplete;
        clockSent = clock(pace);
        return new Update.Delta(
                ++seq,
                from,
                playhead.time(),
                Math.round(watch * 10) / 10.0,
                clockSent,
                changes,
                trace.passing(),
                trace.deaths(),
                sameOutline ? null : outline);
    }

    private Update.Outline outline() {
        List<Beat> beats = chronicle.beats();
        int keep = Math.min(beatsSent, chronicle.takeUnchanged());
        beatsSent = beats.size();
        outlineComplete = chronicle.ending() != null;
        return new Update.Outline(keep, List.copyOf(beats.subList(keep, beats.size())), outlineComplete);
    }

    private Update.Clock clock(Beat.Pace pace) {
        return new Update.Clock(playing, speed, slow, pace, holdLeft > 0 ? null : ending());
    }

    private Update.@Nullable Ending ending() {
        return playhead.time() >= chronicle.end() ? chronicle.ending() : null;
    }

    /** The beat that lies just ahead of the playhead. */
    private @Nullable Beat beat() {
        int index = chronicle.indexAfter(playhead.time());
        return index < chronicle.beats().size() ? chronicle.beats().get(index) : null;
    }

    private Beat.Pace pace() {
        Beat beat = beat();
        if (beat == null) {
            return Beat.Pace.FAST;
        }
        return beat.pace() == Beat.Pace.RUSH && (slow || !playing) ? Beat.Pace.SLOW : beat.pace();
    }

    private int mostFrames() {
        return pace() == Beat.Pace.RUSH ? MOST_FRAMES_IN_A_RUSH : MOST_FRAMES;
    }

    private long crossingTime() {
        return Math.max(1, Scout.shortestCrossing(playhead.network()));
    }
}
