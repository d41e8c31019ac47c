package dev.tidemark.acceptance.install;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

/** Gives a class of tests the {@link Clone}, and skips it where there can be none. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Clone.Shared.class)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The pages' commands are for a Unix shell")
@EnabledIf(
        value = "dev.tidemark.acceptance.install.Clone#isPossible",
        disabledReason = "Only a git repository can be cloned")
@interface InAClone {}
