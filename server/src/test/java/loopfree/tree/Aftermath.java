package loopfree.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import loopfree.scenario.BridgeSpec;
import loopfree.scenario.End;
import loopfree.scenario.Event;
import loopfree.scenario.LinkSpec;
import loopfree.scenario.Protocol;
import loopfree.scenario.Scenario;

/** The wiring and settings that a scenario's events leave behind, worked out with no help from the engine. */
final class Aftermath {
    final Map<String, BridgeSpec> bridges = new HashMap<>();
    final Map<String, Integer> priorities = new HashMap<>();
    final Map<End, Integer> costs = new HashMap<>();
    final Set<String> off = new HashSet<>();

    /** Groups of live ends that hear each other. An end on a silent link is a group of its own. */
    final List<List<End>> lans = new ArrayList<>();

    private final Map<String, List<End>> ends = new HashMap<>();
    private final Set<String> cut = new HashSet<>();
    private final Set<String> silent = new HashSet<>();
    private final Set<End> unplugged = new HashSet<>();

    Aftermath(Scenario scenario) {
        for (BridgeSpec bridge : scenario.bridges()) {
            bridges.put(bridge.name(), bridge);
            priorities.put(bridge.name(), bridge.priority());
        }
        for (LinkSpec link : scenario.links()) {
            ends.put(link.name(), new ArrayList<>(link.ends()));
            int linkCost =
                    Objects.requireNonNullElse(link.cost(), scenario.costs().of(link.speed()));
            link.ends().stream()
                    .filter(end -> !end.isHost())
                    .forEach(end -> costs.put(
                            end,
                            Objects.requireNonNullElse(
                                    bridges.get(end.node()).port(end.port()).cost(), linkCost)));
        }
        scenario.events().forEach(this::apply);
        if (scenario.protocol() == Protocol.TEXTBOOK || scenario.protocol() == Protocol.CYCLES) {
            costs.replaceAll((port, cost) -> 1);
        }
        scenario.links().forEach(this::addLans);
    }

    /** The bridges and hosts that have a path to this one, itself included. */
    Set<String> island(String node) {
        Set<String> island = new HashSet<>(Set.of(node));
        for (int size = 0; size < island.size(); ) {
            size = island.size();
            for (List<End> lan : lans) {
                if (lan.stream().anyMatch(end -> island.contains(end.node()))) {
                    lan.forEach(end -> island.add(end.node()));
                }
            }
        }
        return island;
    }

    private void apply(Event event) {
        if (event instanceof Event.Cut fault) {
            cut.add(fault.link());
        } else if (event instanceof Event.Silence fault) {
            silent.add(fault.link());
        } else if (event instanceof Event.Restore repair) {
            cut.remove(repair.link());
            silent.remove(repair.link());
        } else if (event instanceof Event.Unplug fault) {
            unplugged.add(fault.port());
        } else if (event instanceof Event.Plug repair) {
            unplugged.remove(repair.port());
        } else if (event instanceof Event.Off fault) {
            off.add(fault.bridge());
        } else if (event instanceof Event.On repair) {
            off.remove(repair.bridge());
        } else if (event instanceof Event.SetPriority change) {
            priorities.put(change.bridge(), change.value());
        } else if (event instanceof Event.SetCost change) {
            costs.put(change.port(), change.value());
        } else if (event instanceof Event.Move move) {
            End host = End.host(move.host());
            ends.values().forEach(list -> list.remove(host));
            ends.get(move.link()).add(host);
            unplugged.remove(host);
        }
    }

    private void addLans(LinkSpec link) {
        List<End> live = ends.get(link.name()).stream()
                .filter(end -> !unplugged.contains(end) && !off.contains(end.node()))
                .toList();
        if (cut.contains(link.name()) || (!link.shared() && live.size() < 2)) {
            return;
        }
        lans.addAll(silent.contains(link.name()) ? live.stream().map(List::of).toList() : List.of(live));
    }
}
