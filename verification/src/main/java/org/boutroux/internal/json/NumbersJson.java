package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.ExactReason;
import org.boutroux.certificate.Interval;
import org.boutroux.flow.DropKind;
import org.boutroux.result.Solution;

/** Discs, balls and drops to and from JSON. A radius is written only where it is proved. */
enum NumbersJson {
    PROVED,
    ESTIMATED;

    static NumbersJson of(Solution solution) {
        return solution.proved() ? PROVED : ESTIMATED;
    }

    Object disc(Disc disc) {
        return this == PROVED ? JsonText.disc(disc) : object("re", disc.re(), "im", disc.im());
    }

    Object interval(Interval ball) {
        return this == PROVED ? JsonText.interval(ball) : object("mid", ball.mid());
    }

    List<Object> discs(List<Disc> discs) {
        List<Object> json = new ArrayList<>();
        for (Disc disc : discs) {
            json.add(disc(disc));
        }
        return json;
    }

    List<Object> drops(List<Drop> drops) {
        List<Object> json = new ArrayList<>();
        for (Drop drop : drops) {
            Map<String, Object> entry =
                    object("kind", drop.kind().label(), "at", disc(drop.at()), "level", interval(drop.level()));
            if (this == PROVED) {
                entry.put("exact", drop.exact());
            }
            drop.because().ifPresent(reason -> {
                entry.put("because", reason.words());
                entry.put("proved_by", reason.kind().label());
            });
            json.add(entry);
        }
        return json;
    }

    Disc readDisc(JsonValue json) {
        json.keys("re", "im", "rad");
        return new Disc(json.get("re").decimal(), json.get("im").decimal(), radius(json));
    }

    Interval readInterval(JsonValue json) {
        json.keys("mid", "rad");
        return new Interval(json.get("mid").decimal(), radius(json));
    }

    List<Disc> readDiscs(JsonValue json) {
        return json.list(this::readDisc);
    }

    List<Drop> readDrops(JsonValue json) {
        return json.list(drop -> new Drop(
                drop.keys("kind", "at", "level", "exact", "because", "proved_by")
                        .get("kind")
                        .oneOf(DropKind.values(), DropKind::label),
                readDisc(drop.get("at")),
                readInterval(drop.get("level")),
                readReason(drop)));
    }

    private Optional<ExactReason> readReason(JsonValue drop) {
        boolean exact = drop.find("exact").map(JsonValue::bool).orElse(false);
        if (exact && this == ESTIMATED) {
            throw new FalseClaim(drop.path() + " is called exact, but nothing is proved of it");
        }
        if (drop.find("because").isPresent() != exact
                || (exact && drop.find("proved_by").isEmpty())) {
            throw new FalseClaim(drop.path() + ".exact is true just when because and proved_by give its reason");
        }
        return drop.find("because")
                .map(words -> new ExactReason(
                        drop.get("proved_by").oneOf(ExactReason.Kind.values(), ExactReason.Kind::label), words.text()));
    }

    private BigDecimal radius(JsonValue json) {
        if (this == ESTIMATED) {
            if (json.find("rad").isPresent()) {
                throw new FalseClaim(json.path() + " has a radius, but nothing is proved of it");
            }
            return BigDecimal.ZERO;
        }
        BigDecimal radius = json.find("rad")
                .orElseThrow(() -> new FalseClaim("the status claims a proof, but " + json.path() + " has no radius"))
                .decimal();
        if (radius.signum() < 0) {
            throw new FalseClaim(json.path() + " has a negative radius, so it holds nothing");
        }
        return radius;
    }
}
