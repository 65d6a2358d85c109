package loopfree.tree.rstp;

import loopfree.engine.Role;
import loopfree.tree.Offer;
import loopfree.tree.TreeNote;
import loopfree.tree.rstp.RstpNote.Outcome;
import loopfree.tree.rstp.RstpPort.InfoIs;

/** The Port Information machine (17.27): keeps the best offer on the link, and asks for an election when it changes. */
final class PortInformation implements Machine {
    private static final int HELLOS_TO_EXPIRY = 3;

    private final RstpPort p;

    PortInformation(RstpPort p) {
        this.p = p;
    }

    /** The state is infoIs: MINE and RECEIVED are both the standard's CURRENT. */
    @Override
    public boolean step() {
        if (!p.portEnabled && p.infoIs != InfoIs.DISABLED) {
            disabled();
        } else if (p.portEnabled && p.infoIs == InfoIs.DISABLED) {
            aged();
        } else if (p.updtInfo) {
            update();
        } else if (p.rcvdMsg != null) {
            receive(p.rcvdMsg);
            p.rcvdMsg = null;
        } else if (p.infoIs == InfoIs.RECEIVED && p.rcvdInfoWhile.isZero()) {
            noteExpiry();
            aged();
        } else {
            return false;
        }
        return true;
    }

    /** DISABLED */
    private void disabled() {
        p.rcvdMsg = null;
        p.proposing = false;
        p.proposed = false;
        p.agree = false;
        p.agreed = false;
        p.rcvdInfoWhile.set(0);
        p.rival = null;
        p.infoIs = InfoIs.DISABLED;
        p.reselect = true;
    }

    /** AGED */
    private void aged() {
        p.infoIs = InfoIs.AGED;
        p.reselect = true;
    }

    /** UPDATE: the port takes up its bridge's own offer. An agreement holds only if that has got no worse. */
    private void update() {
        p.proposing = false;
        p.proposed = false;
        p.agreed &= betterOrSameInfo(InfoIs.MINE, p.designatedPriority);
        p.synced &= p.agreed;
        p.portPriority = p.designatedPriority;
        p.portTimes = p.designatedTimes;
        p.updtInfo = false;
        p.infoIs = InfoIs.MINE;
        p.newInfo = true;
    }

    /** RECEIVE, with rcvInfo (17.21.8). */
    private void receive(RstBpdu bpdu) {
        Offer offer = bpdu.offer();
        if (bpdu.role() != Role.DESIGNATED) {
            if (offer.beats(p.portPriority)) {
                note(bpdu, Outcome.NO_CLAIM); // OTHER
            } else {
                notDesignated(bpdu);
            }
        } else if (offer.equals(p.portPriority) && Times.of(bpdu).equals(p.portTimes)) {
            repeatedDesignated(bpdu);
        } else if (isSuperior(offer)) {
            superiorDesignated(bpdu);
        } else {
            inferiorDesignated(bpdu);
        }
    }

    /** 17.6. Whatever the link's designated port says replaces what it said before, even if it is worse. */
    private boolean isSuperior(Offer offer) {
        Offer held = p.portPriority;
        return offer.beats(held)
                || (offer.sender().mac().equals(held.sender().mac())
                        && offer.senderPort().number() == held.senderPort().number());
    }

    /** SUPERIOR_DESIGNATED */
    private void superiorDesignated(RstBpdu bpdu) {
        Outcome news = p.portPriority.beats(bpdu.offer()) ? Outcome.WORSE_NEWS : Outcome.RECORDED;
        note(bpdu, Times.of(bpdu).isTooOld() ? Outcome.TOO_OLD : news);
        p.agreed = false;
        p.proposing = false;
        p.proposed |= bpdu.proposal();
        p.rcvdTc |= bpdu.topologyChange();
        p.agree &= betterOrSameInfo(InfoIs.RECEIVED, bpdu.offer());
        p.portPriority = bpdu.offer();
        p.portTimes = Times.of(bpdu);
        updtRcvdInfoWhile();
        p.rival = null;
        p.infoIs = InfoIs.RECEIVED;
        p.reselect = true;
    }

    /** REPEATED_DESIGNATED */
    private void repeatedDesignated(RstBpdu bpdu) {
        note(bpdu, Outcome.REPEATED);
        p.proposed |= bpdu.proposal();
        p.rcvdTc |= bpdu.topologyChange();
        updtRcvdInfoWhile();
    }

    /**
     * INFERIOR_DESIGNATED, with recordDispute (17.21.10). A neighbour that learns on a worse offer cannot be hearing
     * this port.
     *
     * <p>Departure: the text of 2004 sets agreed here, by mistake. This is 802.1Q's correction, kept to designated ports.
     */
    private void inferiorDesignated(RstBpdu bpdu) {
        boolean dispute = bpdu.learning() && p.infoIs == InfoIs.MINE;
        note(bpdu, dispute ? Outcome.DISPUTED : Outcome.INFERIOR);
        p.rememberRival(bpdu.offer());
        if (dispute) {
            p.disputed = true;
            p.agreed = false;
        }
    }

    /** NOT_DESIGNATED, with recordAgreement (17.21.9). On a shared link, one neighbour cannot speak for the rest. */
    private void notDesignated(RstBpdu bpdu) {
        if (bpdu.agreement() && p.proposing) {
            note(bpdu, p.port.isShared() ? Outcome.AGREEMENT_IGNORED : Outcome.AGREED);
        } else {
            note(bpdu, Outcome.NO_CLAIM);
        }
        p.rememberRival(bpdu.offer());
        p.agreed = bpdu.agreement() && !p.port.isShared();
        p.proposing &= !p.agreed;
        p.rcvdTc |= bpdu.topologyChange();
    }

    /** 17.21.1 */
    private boolean betterOrSameInfo(InfoIs newInfoIs, Offer offer) {
        return p.infoIs == newInfoIs && !p.portPriority.beats(offer);
    }

    /** 17.21.23 */
    private void updtRcvdInfoWhile() {
        p.rcvdInfoWhile.set(p.portTimes.isTooOld() ? 0 : HELLOS_TO_EXPIRY * p.portTimes.helloTime());
    }

    private void noteExpiry() {
        if (!p.portTimes.isTooOld()) {
            long heardAt = p.rcvdInfoWhile.startedAt();
            p.note(new TreeNote.Expired(p.end(), p.portPriority, heardAt, p.chassis.now() - heardAt));
        }
    }

    private void note(RstBpdu bpdu, Outcome outcome) {
        p.note(new RstpNote.Received(p.end(), bpdu, outcome));
    }
}
