import { useSelector } from 'react-redux';

/** Shows what the add-ons that have no block of their own provide. */
export default function View({ data, unit }) {
  const width = useSelector((state) => state.screen.page?.width);
  return (
    <div className="block facts">
      <ul>
        {[...(data.facts ?? []), ...(data.notes ?? [])].map(({ text }, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
      {data.picture && <img src={`${data.picture[0]['@id']}/@@images/image`} alt="Attached" />}
      <p>{width && `Width: ${width} ${unit}`}</p>
    </div>
  );
}

View.defaultProps = { unit: 'pixels' };
