package loopfree.scenario;

/** Where the page draws a node. The simulation never reads it. */
public record Position(double x, double y) {}
