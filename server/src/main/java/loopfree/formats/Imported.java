package loopfree.formats;

import java.util.List;
import loopfree.scenario.Scenario;

/**
 * A file of any format, as a scenario.
 *
 * @param format its name, for people
 * @param notes what was guessed or left out
 */
public record Imported(Scenario scenario, String format, List<String> notes) {}
