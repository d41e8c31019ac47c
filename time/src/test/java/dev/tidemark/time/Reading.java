package dev.tidemark.time;

/** A record of a device, for tests of generators. */
record Reading(String device, long time) {

    static Reading at(String device, long time) {
        return new Reading(device, time);
    }
}
