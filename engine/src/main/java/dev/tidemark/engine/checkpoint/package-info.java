/** What a checkpoint holds, and how operators put it in and take it out. */
package dev.tidemark.engine.checkpoint;
