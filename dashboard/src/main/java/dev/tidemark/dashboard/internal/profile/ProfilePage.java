package dev.tidemark.dashboard.internal.profile;

import dev.tidemark.dashboard.internal.page.Page;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page of {@code tidemark profile --html}. */
public final class ProfilePage {
    private ProfilePage() {}

    /** The top of {@code profile.js} says what the data holds. */
    public static String render(String source, Map<String, @Nullable Object> data) {
        Map<String, @Nullable Object> titled = new LinkedHashMap<>(data);
        titled.put("title", source);
        return Page.standalone(ProfilePage.class, "profile")
                .render(source + " - Tidemark profile", titled);
    }
}
