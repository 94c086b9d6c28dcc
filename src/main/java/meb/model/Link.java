package meb.model;

/** A link of a tree, between two node indices. */
public record Link(int parent, int child) {}
