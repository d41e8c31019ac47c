package dev.tidemark.engine.model;

/** A record whose id makes the order of a window's contents visible. */
public record Event(int id, String key, long time) implements java.io.Serializable {}
