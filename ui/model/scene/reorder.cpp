#include "ui/model/scene/reorder.h"

#include <algorithm>

#include "ui/model/input/code.h"

namespace crclab {
namespace {

QString withTermsReversed(const QString& text) {
    QStringList terms = text.split(u'+');
    for (QString& term : terms) {
        term = term.trimmed();
    }
    std::ranges::reverse(terms);
    return terms.join(text.contains(QStringLiteral(" + ")) ? " + " : "+");
}

/// Rewrites `text` for the order `to`, keeping the user's spelling where possible. `read` returns a text's
/// value in a given order, if it is valid.
template <typename Read>
QString rewritten(const QString& text, BitOrder from, BitOrder to, const Read& read) {
    const std::optional<Bits> value = read(text, from);
    if (!value) {
        return text;
    }
    QString backwards = text;
    std::ranges::reverse(backwards);
    for (const QString& candidate : {withTermsReversed(text), text, backwards}) {
        if (read(candidate, to) == value) {
            return candidate;
        }
    }
    return QString::fromStdString(asWritten(*value, to).digits());
}

}  // namespace

Scene reordered(Scene scene, BitOrder order) {
    const BitOrder before = std::exchange(scene.order, order);
    if (before == order) {
        return scene;
    }
    for (TypedBits* typed : {&scene.message, scene.word ? &*scene.word : nullptr,
                             scene.wordSetAside ? &*scene.wordSetAside : nullptr}) {
        if (typed != nullptr && !typed->isBytes()) {
            typed->text = rewritten(typed->text, before, order, [](const QString& text, BitOrder written) {
                const auto reading = readTyped({text}, written, maxMessageBits + maxDegree);
                return reading ? std::optional(reading->bits) : std::nullopt;
            });
        }
    }
    scene.generator = rewritten(scene.generator, before, order, [](const QString& text, BitOrder written) {
        const auto code = readCode(text, written);
        return code ? std::optional(code->generator().bits()) : std::nullopt;
    });
    return scene;
}

}  // namespace crclab
