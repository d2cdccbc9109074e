#include "ui/features/correct/page/cyclic_bar.h"

#include "core/circuit/parallel_circuit.h"
#include "ui/features/correct/figures/part_picture.h"
#include "ui/features/correct/model/correct_setup.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"

namespace crclab {

CyclicBar::CyclicBar(Lesson& lesson)
    : lesson_(lesson),
      sizeName_(makeLabel("muted")),
      size_(named<NumberField>("codeSize")),
      rotate_(makeChip("rotate")),
      use_(makeChip("useGenerator")) {
    sizeName_->setBuddy(size_);
    size_->setMinimumWidth(70);
    size_->setKeyboardTracking(false);  // on the way to 12, a 1 would cut the message short
    rotate_->setProperty("offer", true);
    use_->setProperty("offer", true);
    setLayout(
        makeRow({sizeName_, size_, spaceItem(10), rotate_, use_, stretchItem()}, {.margins = {10, 0, 6, 0}}));

    connect(size_, &NumberField::valueChanged, this, [this] {
        if (factoring_) {
            setCycleLength(lesson_, size_->count());
        } else {
            setDataBits(lesson_, size_->count());
        }
    });
    connect(rotate_, &QToolButton::clicked, this, &CyclicBar::rotationWanted);
    connect(use_, &QToolButton::clicked, this, &CyclicBar::useProduct);
}

void CyclicBar::refresh(std::shared_ptr<const Factoring> factoring) {
    const bool wasOfFactors = std::exchange(factoring_, std::move(factoring)) != nullptr;
    const QSignalBlocker blocker(size_);
    const std::size_t minSize = factoring_ ? minCycleBits : 1;
    const std::size_t maxSize = factoring_ ? maxCycleBits : maxParallelBits;
    // Setting the range replaces a number that is being typed.
    if (wasOfFactors != (factoring_ != nullptr) || size_->rule().high != static_cast<double>(maxSize)) {
        size_->setRange(minSize, maxSize);
    }
    size_->setCount(factoring_ ? factoring_->wordBits : cyclicCodeOf(lesson_).dataBits);
    sizeName_->setText(factoring_ ? CorrectTr::tr("Length n") : CorrectTr::tr("Data bits k"));
    size_->setAccessibleName(sizeName_->text());
    //: Tooltip: %1 and %2 are the smallest and largest numbers allowed
    size_->setToolTip(CorrectTr::tr("From %1 to %2").arg(minSize).arg(maxSize));
    rotate_->setText(CorrectTr::tr("Rotate the codeword"));
    rotate_->setVisible(correctPartOf(lesson_.view().part) == CorrectPart::Codewords);
    use_->setText(CorrectTr::tr("Use this generator"));
    use_->setVisible(factoring_ != nullptr);
    use_->setEnabled(factoring_ && factoring_->makesACode() && factoring_->product().size() <= maxDegree + 1);
}

void CyclicBar::useProduct() {
    static constexpr Edit taking{QT_TRANSLATE_NOOP("Undo", "Use this generator"), Effect::Inputs};
    const Bits product = factoring_->product();
    const std::size_t dataBits = factoring_->dataBitsOf(product);
    Scene scene = lesson_.scene();
    scene.generator = typedPolynomial(product, lesson_.order());
    scene.stages = {};
    scene.message = {digitsText(lesson_.message().value.bits.lowest(dataBits), lesson_.order())};
    scene.clearErrors();
    lesson_.edit(std::move(scene), taking);
    if (dataBits <= maxParallelBits) {
        setPart(lesson_, CorrectPart::Matrices);
    }
}

}  // namespace crclab
