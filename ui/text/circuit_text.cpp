#include "ui/text/circuit_text.h"

namespace crclab {
namespace {

QString netName(const SerialCircuit& circuit, Net net, bool nameFeedback) {
    const Part& part = circuit.netlist[net];
    if (nameFeedback && net == circuit.feedback) {
        return QStringLiteral("f");
    }
    switch (part.kind) {
    case PartKind::Input:
        return QStringLiteral("in");
    case PartKind::FlipFlop:
        return QStringLiteral("r%1").arg(part.power);
    case PartKind::Xor:
        return netName(circuit, part.inputs[0], false) + " xor " + netName(circuit, part.inputs[1], true);
    default:
        return QStringLiteral("0");
    }
}

}  // namespace

void writeDiagram(const SerialCircuit& circuit, const LineSink& sink) {
    InkedLine row{{"<--+-"}};
    qsizetype width = 5;
    QString rail = "   +";
    QString drops = "   |";
    const auto tap = [&](qsizetype column, QChar drop) {
        rail = rail.leftJustified(column, u'-') + u'+';
        drops = drops.leftJustified(column) + drop;
    };
    const auto put = [&](const QString& text, Ink ink) {
        row.push_back({text, ink});
        width += text.size();
    };
    for (const Net net : partsInLine(circuit)) {
        if (circuit.netlist[net].kind == PartKind::FlipFlop) {
            put(u'[' + netName(circuit, net, false) + u']', Ink::Remainder);
        } else {
            if (net != circuit.feedback) {
                tap(width + 1, u'v');
            }
            put("(+)", Ink::Generator);
        }
        put("<-", Ink::None);
    }
    const Net source = circuit.netlist[circuit.flipFlops.front()].inputs.front();
    const bool premultiplied = circuit.form == SerialForm::Premultiplied;
    if (premultiplied && source == circuit.feedback) {
        tap(width, u'|');
        put("+", Ink::None);
    } else {
        put(premultiplied ? " 0" : " in", Ink::Message);
    }
    if (rail.size() > 4) {
        sink({{rail}});
        sink({{drops}});
    }
    sink(row);
    if (premultiplied) {
        sink({{"      ^"}});
        sink({{"      in", Ink::Message}});
    }
}

void writeEquations(const SerialCircuit& circuit, const LineSink& sink) {
    const qsizetype width = QString::number(circuit.flipFlops.size() - 1).size() + 2;
    sink({{QStringLiteral("f").leftJustified(width) + " = " + netName(circuit, circuit.feedback, false)}});
    for (std::size_t power = circuit.flipFlops.size(); power-- > 0;) {
        const Net source = circuit.netlist[circuit.flipFlops[power]].inputs.front();
        sink({{QStringLiteral("r%1'").arg(power).leftJustified(width) + " = " +
               netName(circuit, source, true)}});
    }
}

void writeEquations(const BlockCode& code, const LineSink& sink) {
    const std::vector<Bits> constants = code.constants();
    for (std::size_t power = code.checkBits(); power-- > 0;) {
        QStringList terms;
        for (std::size_t bit = constants.size(); bit-- > 0;) {
            if (constants[bit].hasPower(power)) {
                terms.append(QStringLiteral("D%1").arg(bit + 1));
            }
        }
        sink({{QStringLiteral("C%1 = ").arg(power + 1) + (terms.isEmpty() ? "0" : terms.join(" xor "))}});
    }
}

}  // namespace crclab
